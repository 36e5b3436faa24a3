cmake_minimum_required(VERSION 3.14)
project(sum C)

find_package(BISON 3.8.2 EXACT REQUIRED)
find_package(FLEX REQUIRED)
bison_target(parser parse.y ${CMAKE_BINARY_DIR}/parse.c
    DEFINES_FILE ${CMAKE_BINARY_DIR}/parse.h VERBOSE REPORT_FILE ${CMAKE_BINARY_DIR}/parse.output
    COMPILE_FLAGS "-Wall -Werror")
flex_target(scanner scan.l ${CMAKE_BINARY_DIR}/scan.c)
add_flex_bison_dependency(scanner parser)

add_executable(sum ${BISON_parser_OUTPUTS} ${FLEX_scanner_OUTPUTS})
