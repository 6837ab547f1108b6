//! Bytes into text.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// How much of a file is looked at to tell what it is.
const SAMPLE: usize = 4096;

pub(super) struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// It is not Unicode. Nothing in a file tells Windows-1252 from other code pages.
    pub is_assumed: bool,
}

/// `None` for a binary file.
pub(super) fn decode(bytes: &[u8]) -> Option<Decoded<'_>> {
    let mut is_assumed = false;
    let text = match Encoding::for_bom(bytes).or_else(|| Some((unmarked_utf16(bytes)?, 0))) {
        Some((encoding, mark)) => encoding.decode_without_bom_handling(&bytes[mark..]).0,
        None => match str::from_utf8(bytes) {
            Ok(text) => text.into(),
            Err(_) => {
                is_assumed = true;
                WINDOWS_1252.decode_without_bom_handling(bytes).0
            }
        },
    };
    // Some programs pad a file with NULs, or end it with Ctrl-Z.
    let length = text.trim_end_matches(['\0', '\x1a']).len();
    let is_binary = text[..length].bytes().take(SAMPLE).any(|byte| byte == 0);
    let text = match text {
        Cow::Borrowed(text) => text[..length].into(),
        Cow::Owned(mut text) => {
            text.truncate(length);
            text.into()
        }
    };
    (!is_binary).then_some(Decoded { text, is_assumed })
}

/// Tables are mostly ASCII, which in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes[..bytes.len().min(SAMPLE)].chunks_exact(2);
    let mostly_zero = |side: usize| {
        let ascii = pairs
            .clone()
            .filter(|pair| pair[side] == 0 && pair[1 - side] != 0);
        ascii.count() * 2 > pairs.len()
    };
    (mostly_zero(1).then_some(UTF_16LE)).or_else(|| mostly_zero(0).then_some(UTF_16BE))
}
