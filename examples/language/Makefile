# One file holds the scanner and the parser, so make's built-in rules need nothing but the name.
YACC = xyacc
CFLAGS = -O2 -Wall -Wextra

language: language.o

clean:
	rm -f language language.c language.o

.PHONY: clean
