  XY_PRE_PRINTER
#if XY_HAS_PRINTERS
  switch (YY_CAST(int, yykind)) {
    XY_PRINTERS
    default: break;
  }
#endif
  XY_POST_PRINTER
