/* Made by xyacc for builds that list this file. `%require "3.2"` leaves it out. */

XY_INCLUDE_LOCATION
