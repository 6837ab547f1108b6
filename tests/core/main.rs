//! Tests of the core and the CLI through their public interfaces. One binary, so one link.

mod support;

// Season

// History

// Tags

// Methods

// Data

// Requests
mod requests;
