/* Hints to the compiler. None is an instruction, and a parser is right without them. */

#ifdef __GNUC__
/* Saves a register that every call would spill. */
#define YYLR_KEEP_IN_MEMORY(variable) __asm__("" : : "r"(&(variable)))
/* Stands where many paths meet, or gcc may copy what comes next into each, and take twice as long. */
#define YYLR_MERGE(variable) __asm__("" : "+r"(variable))
/* Hides where a pointer points. The tables never pop more than was pushed, but an analyzer cannot know that. */
#define YYLR_OPAQUE(pointer) __asm__("" : "+r"(pointer))
/* Starts each action. gcc and clang take quadratic time to relate each one's use of the stack to
   every other's. */
#define YYLR_FENCE() __asm__ __volatile__("" : : : "memory")
/* Inlined, rare work would take registers from the parser's loop. */
#define YYLR_NOINLINE __attribute((__noinline__))
#define YYLR_PREFETCH(address) __builtin_prefetch(address)
#else
#define YYLR_NOINLINE
#define YYLR_PREFETCH(address) (void)0
#define YYLR_KEEP_IN_MEMORY(variable) (void)0
#define YYLR_MERGE(variable) (void)0
#define YYLR_OPAQUE(pointer) (void)0
#define YYLR_FENCE() (void)0
#endif

#if defined __clang__ || defined __GNUC__ && __GNUC__ >= 5
#define YYLR_COLD __attribute((__cold__))
#else
#define YYLR_COLD
#endif

#if defined __GNUC__ && defined __OPTIMIZE__ && !defined __OPTIMIZE_SIZE__
#define YYLR_INLINE __inline__ __attribute((__always_inline__))
#else
#define YYLR_INLINE
#endif

#ifdef __clang__
/* Keeps a block of its own. Without it, clang makes the copies for every case of a large switch
   before it jumps to one. */
#define YYLR_KEEP_APART() __asm__ __volatile__("")
/* Without it, clang waits for a table's key before it loads the value. */
#define YYLR_KEEP_BRANCH(variable) __asm__ __volatile__("" : "+r"(variable))
#else
#define YYLR_KEEP_APART() (void)0
#define YYLR_KEEP_BRANCH(variable) (void)0
#endif
