//! Tools joined by pipes, on input that is whole, split into reads, edited or truncated.

#[cfg(target_os = "linux")]
mod edited_streams;
#[cfg(target_os = "linux")]
mod large_inputs;
#[cfg(target_os = "linux")]
mod same_output;
#[cfg(target_os = "linux")]
mod split_reads;
mod stream;
#[cfg(target_os = "linux")]
mod truncation;
