/* What the driver and the rules do to the tree. */

#define YYLR_MARK(offset) yyvsp[offset].start
#define YYLR_LAST_NODE (ps->yytree_built.count - 1)
#define YYLR_MARK_RESULT() (yyval.start = YYLR_LAST_NODE)
#define YYLR_LABEL(mark, last, field) yytree_label(&ps->yytree_built, mark, last, field)
#define YYLR_ADOPT(kind) yytree_adopt(&ps->yytree_built, kind, yyval.start)
#define YYLR_SET_SPAN(value, first, past) ((value).start = (first), (value).end = (past))

#if XY_FALLBACKS
#define YYLR_LEAF_KIND yylr_taken_for(YYLR_STATE_AT(top - 1), YYLR_TOKEN(yychar))
#else
#define YYLR_LEAF_KIND YYLR_TOKEN(yychar)
#endif

#define YYLR_TREE_ON_START() (yytree_start(&ps->yytree_built, YYSCAN_OWN), YYLR_SET_SPAN(yylval, 0, 0))
#define YYLR_TREE_ON_SHIFT() \
  do { \
    YYLR_MARK(0) = yytree_shift(&ps->yytree_built, YYLR_LEAF_KIND, *yyvsp); \
    YYLR_REPAIR_ON_LEAF(); \
  } while (0)
#define YYLR_TREE_ON_DISCARD() \
  if (yychar > 0) yytree_discard(&ps->yytree_built, YYLR_TOKEN(yychar), yylval)
#define YYLR_TREE_ON_POP(depth) (ps->yytree_built.popped_mark = (depth) < YYLR_DEPTH ? ps->values[depth].start : ~0U)
#define YYLR_TREE_ON_RECOVERY() (YYLR_MARK(0) = yytree_recover(&ps->yytree_built))
#define YYLR_TREE_ON_ACCEPT() \
  if (!yytree_finish(&ps->yytree_built, YYSCAN_OWN, 1, YY_NULLPTR)) goto exhausted
#define YYLR_TREE_ON_ABORT() \
  do { \
    if (yytree_finish(&ps->yytree_built, YYSCAN_OWN, 0, yychar == YYLR_EMPTY ? YY_NULLPTR : &yylval)) break; \
    if (YYSCAN_FAILURE) goto yyscanner_failed; \
    goto exhausted; \
  } while (0)
