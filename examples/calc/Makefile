# make's built-in rules do the rest: calc.y, to calc.c, to calc.
YACC = xyacc
CFLAGS = -O2 -Wall -Wextra
LDLIBS = -lm

calc: calc.o

clean:
	rm -f calc calc.c calc.o

.PHONY: clean
