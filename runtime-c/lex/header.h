/* The interface of a scanner made by xyacc. It is yours, under any terms. */

XY_OPEN_HEADER

XY_TOP

XY_RENAMED_INTERFACE

#ifdef YY_HEADER_EXPORT_START_CONDITIONS
XY_CONDITIONS
#endif

XY_CLOSE_HEADER
