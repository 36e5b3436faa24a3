YACC = xyacc
CFLAGS = -O2 -Wall -Wextra

go-tree: go.o
	$(CC) $(LDFLAGS) -o $@ go.o

clean:
	rm -f go-tree go.c go.o

.PHONY: clean
