//! Reports what the decisions left: conflicts, and rules never reduced.
