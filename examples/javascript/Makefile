YACC = xyacc
CFLAGS = -O2 -Wall -Wextra

javascript-tree: javascript.o
	$(CC) $(LDFLAGS) -o $@ javascript.o

clean:
	rm -f javascript-tree javascript.c javascript.o

.PHONY: clean
