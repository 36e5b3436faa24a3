YACC = xyacc

run: forms
	./forms < input.txt

# Built-in rules take the .y to a .c, and that to a program.
forms: forms.o

clean:
	rm -f forms forms.c forms.o

.PHONY: run clean
