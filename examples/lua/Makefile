YACC = xyacc
CFLAGS = -O2 -Wall -Wextra

lua-tree: lua.o
	$(CC) $(LDFLAGS) -o $@ lua.o

clean:
	rm -f lua-tree lua.c lua.o

.PHONY: clean
