//! Bytes into text. `encoding_rs` would do this, but links every Asian code page into the wasm.

use std::borrow::Cow;

/// How much of a file is looked at to tell what it is.
const SAMPLE: usize = 4096;

/// Some programs pad a file with NULs, or end it with Ctrl-Z. Neither can stand in a cell.
pub(super) fn is_padding(byte: u8) -> bool {
    matches!(byte, 0 | 0x1a)
}

/// Bytes 0x80 to 0x9F, where Windows-1252 departs from Unicode's first 256 characters.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

type ByteOrder = fn([u8; 2]) -> u16;

pub(super) struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// It is not Unicode. Nothing in a file tells Windows-1252 from other code pages.
    pub is_assumed: bool,
}

/// `None` for a binary file.
pub(super) fn decode(bytes: &[u8]) -> Option<Decoded<'_>> {
    let mut is_assumed = false;
    let text = match (bytes, unmarked_utf16(bytes)) {
        ([0xEF, 0xBB, 0xBF, rest @ ..], _) => String::from_utf8_lossy(rest),
        ([0xFF, 0xFE, rest @ ..], _) => utf16(rest, u16::from_le_bytes).into(),
        ([0xFE, 0xFF, rest @ ..], _) => utf16(rest, u16::from_be_bytes).into(),
        (_, Some(order)) => utf16(bytes, order).into(),
        (_, None) => match str::from_utf8(bytes) {
            Ok(text) => text.into(),
            Err(_) => {
                is_assumed = true;
                bytes.iter().copied().map(windows_1252).collect()
            }
        },
    };
    let length = text
        .trim_end_matches(|c| u8::try_from(c).is_ok_and(is_padding))
        .len();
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

fn windows_1252(byte: u8) -> char {
    match byte {
        0x80..0xA0 => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => byte.into(),
    }
}

fn utf16(bytes: &[u8], order: ByteOrder) -> String {
    let (pairs, odd_byte) = bytes.as_chunks();
    char::decode_utf16(pairs.iter().copied().map(order))
        .map(|unit| unit.unwrap_or(char::REPLACEMENT_CHARACTER))
        // Half a character means a file cut short, and its last cell must not pass for whole.
        .chain(odd_byte.iter().map(|_| char::REPLACEMENT_CHARACTER))
        .collect()
}

/// Tables are mostly ASCII, which in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<ByteOrder> {
    let pairs = bytes[..bytes.len().min(SAMPLE)].chunks_exact(2);
    let mostly_zero = |side: usize| {
        let ascii = pairs
            .clone()
            .filter(|pair| pair[side] == 0 && pair[1 - side] != 0);
        ascii.count() * 2 > pairs.len()
    };
    if mostly_zero(1) {
        Some(u16::from_le_bytes)
    } else if mostly_zero(0) {
        Some(u16::from_be_bytes)
    } else {
        None
    }
}
