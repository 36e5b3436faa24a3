YACC = xyacc
CFLAGS = -O2 -Wall -Wextra

toml-tree: toml.o
	$(CC) $(LDFLAGS) -o $@ toml.o

clean:
	rm -f toml-tree toml.c toml.o

.PHONY: clean
