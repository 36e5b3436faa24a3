/* %contextual with a scanner of the user's own, which can ask whether a token fits while the parser waits for one. */

static int yylr_fits_now(yylr_parser *ps, int kind) {
  return !ps || !ps->waiting_top || yylr_can_take_somehow(ps, ps->waiting_top, kind);
}

#if XY_PURE && !XY_CXX
int yyfits(yypstate *ps, int code) { return yylr_fits_now(ps, YYLR_TOKEN(code)); }

#elif !XY_CXX
/* The parser that is in yylex, or the one push parser. */
static yylr_parser *yylr_waiting;

int yyfits(int code) { return yylr_fits_now(yylr_waiting, YYLR_TOKEN(code)); }

#define YYLR_FITS_ON_OFFER(own) (yylr_waiting = (own))
#endif
#if XY_PUSH
#define YYLR_FITS_ON_SUSPEND() (ps->waiting_top = top)
#define YYLR_FITS_ON_RESUME() (ps->waiting_top = YY_NULLPTR)
#define YYLR_FITS_ON_READ() \
  if (YYLR_UNLIKELY(ps->probe.is_exhausted)) goto exhausted
#else
#define YYLR_PROBE_ON_SCAN() \
  do { \
    ps->waiting_top = top; \
    YYLR_FITS_ON_OFFER(ps); \
  } while (0)
#define YYLR_FITS_ON_READ() \
  do { \
    ps->waiting_top = YY_NULLPTR; \
    YYLR_FITS_ON_OFFER(YY_NULLPTR); \
    if (YYLR_UNLIKELY(ps->probe.is_exhausted)) goto exhausted; \
  } while (0)
#endif
