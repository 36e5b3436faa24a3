bin_PROGRAMS = sum
sum_SOURCES = parse.y scan.l
AM_YFLAGS = -d -v
BUILT_SOURCES = parse.h
