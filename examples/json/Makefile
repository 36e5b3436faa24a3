# One file holds the scanner and the parser, so make's built-in rules need nothing but the name.
YACC = xyacc
CFLAGS = -O2 -Wall -Wextra

json: json.o

clean:
	rm -f json json.c json.o

.PHONY: clean
