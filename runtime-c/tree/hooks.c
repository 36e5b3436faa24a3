/* What the driver and the rules do to the tree. */

/* On the stack only `start` counts. To copy the whole of a value that was written in halves would stall the processor. */
#define YYLR_MARK(offset) yyvsp[offset].start
#define YYLR_START_RESULT() (yyval.start = YYLR_MARK(yylen ? 1 - yylen : 0))
#define YYLR_PUSH(value, location) \
  do { \
    YYLR_PUSH_LOCATION(location); \
    (++yyvsp)->start = (value).start; \
  } while (0)

#define YYLR_LABEL(from_end, field) yytree_label_symbol(&ps->yytree_built, yyvsp, from_end, field)
#define YYLR_ADOPT(kind) yytree_adopt(&ps->yytree_built, kind, yyval.start)
/* All that a rule does, by its shape. */
#define YYLR_BUILD(shape) (yyval.start = yytree_reduce(&ps->yytree_built, yyvsp, yylen, shape))
#define YYLR_SET_SPAN(value, first, past) ((value).start = (first), (value).end = (past))

#if XY_FALLBACKS
#define YYLR_LEAF_KIND yylr_taken_for(YYLR_STATE_AT(top - 1), YYLR_TOKEN(yychar))
#else
#define YYLR_LEAF_KIND YYLR_TOKEN(yychar)
#endif

#define YYLR_TREE_ON_START() (yytree_start(&ps->yytree_built, YYSCAN_OWN), YYLR_SET_SPAN(yylval, 0, 0))
#define YYLR_TREE_ON_SHIFT() \
  do { \
    YYLR_MARK(0) = yytree_shift(&ps->yytree_built, YYLR_LEAF_KIND, yylval.start, yylval.end); \
    YYLR_REPAIR_ON_LEAF(); \
  } while (0)
#define YYLR_TREE_ON_RULE() \
  if (yytree_shape_of[rule]) YYLR_BUILD(yytree_shape_of[rule])
#if XY_STACKS_LOCATIONS
#define YYLR_TREE_ON_READ() YYSCAN_LINES_ON_DEMAND(yylloc)
#endif
#define YYLR_TREE_ON_DISCARD() \
  if (yychar > 0) yytree_discard(&ps->yytree_built, YYLR_TOKEN(yychar), yylval)
#define YYLR_TREE_ON_POP(depth) (ps->yytree_built.popped_mark = (depth) < YYLR_DEPTH ? ps->values[depth].start : ~0U)
#define YYLR_TREE_ON_RECOVERY() (YYLR_MARK(0) = yytree_recover(&ps->yytree_built))
#define YYLR_TREE_ON_ACCEPT() \
  do { \
    if (!yytree_finish(&ps->yytree_built, YYSCAN_OWN, 1, YY_NULLPTR)) goto exhausted; \
    YYLR_GLOBALS_ON_ACCEPT(); \
  } while (0)
#if XY_LOCATIONS && !XY_PURE
#define YYLR_GLOBALS_ON_ACCEPT() YYSCAN_LINES_ON_DEMAND(yylloc)
#endif
#define YYLR_TREE_ON_ABORT() \
  do { \
    if (yytree_finish(&ps->yytree_built, YYSCAN_OWN, 0, yychar == YYLR_EMPTY ? YY_NULLPTR : &yylval)) break; \
    if (YYSCAN_FAILURE) goto yyscanner_failed; \
    goto exhausted; \
  } while (0)
