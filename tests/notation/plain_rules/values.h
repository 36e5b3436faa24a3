/* A value is the number of a cell, which records what became of it. Zero is no value. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long blocks, objects;
static int allocations_left;
void fault(const char *what) { printf("|FAULT: %s|", what); }
void *allocate(size_t size) { return --allocations_left == 0 ? NULL : (blocks++, malloc(size)); }
void release(void *block) { blocks -= block != NULL, free(block); }
#define YYMALLOC allocate
#define YYFREE release

#if VARIANTS
#include <optional>
#include <vector>

struct V {
  enum { MOVED = -1, DEAD = -2 };
  int cell;
  V(int from = 0) : cell(from) { objects++; }
  V(const V &from) : V(from.cell) {}
  V(V &&from) noexcept : V(from.cell) { from.cell = MOVED; }
  V &operator=(V from) { return cell = from.cell, *this; }
  operator int() const { return cell < 0 ? fault("a value is used after it is moved or destroyed"), 0 : cell; }
  ~V() {
    if (cell == DEAD) fault("an object is destroyed twice");
    cell = DEAD, objects--;
  }
};
#else
typedef int V;
#endif
