YACC = xyacc

run: modifiers
	./modifiers < input.txt

# Built-in rules take the .y to a .c, and that to a program.
modifiers: modifiers.o

clean:
	rm -f modifiers modifiers.c modifiers.o

.PHONY: run clean
