YACC = xyacc
CFLAGS = -O2 -Wall -Wextra

python-tree: python.o
	$(CC) $(LDFLAGS) -o $@ python.o

clean:
	rm -f python-tree python.c python.o

.PHONY: clean
