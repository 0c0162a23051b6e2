//! Entry points for COBOL, which can pass only pointers and integers and receive only an integer.
//!
//! A data item comes as two pointers, to its bytes and to its description, unless GnuCOBOL is asked for the second.
//! Each pointer is null, which has a status, or points to as many bytes as its type or the description says, at any
//! alignment. Items may overlap: all operands are read before the result's bytes are borrowed.

mod arguments;
mod arithmetic;
mod cache;
mod compute;
mod describe;
mod description;
mod general;
mod libcob;
mod mode;
mod pictures;
mod pointer;
mod run;
mod status;
mod text;
