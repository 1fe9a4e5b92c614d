//! Tests of the whole engine, in one binary.

mod back_ends;
mod cases;
mod library;
mod regress;
mod render;
