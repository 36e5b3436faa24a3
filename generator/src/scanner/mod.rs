//! Scanner specifications and their automata.
