//! The cells of an xlsx workbook, as text.
//!
//! A general spreadsheet library would do this too, but calamine alone is 287 kB of gzipped wasm,
//! and it cannot bound what a file unpacks to.

use std::borrow::Cow;
use std::cell::Cell;

use csv::StringRecord;
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use rawzip::{CompressionMethod, ZipArchive, ZipFileHeaderRecord, ZipSliceArchive};

use super::{MAX_COLUMNS, Record};

/// The most that a workbook's parts may unpack to, and then its cells to.
const MAX_UNPACKED: u64 = 512 << 20;
const MAX_PARTS: usize = 5000;

pub(super) type Fault = &'static str;

const TOO_LARGE: Fault =
    "the workbook unpacks to more than the limit of 512 MB (save the sheets that you need as CSV)";
const DAMAGED: Fault =
    "the workbook is damaged or cut short (download it again, or save it again as xlsx)";
pub(super) const NOT_XLSX: Fault =
    "this is a zip archive or another program's spreadsheet (unpack it, or save it as xlsx or CSV)";

pub(super) struct Workbook<'a> {
    archive: &'a ZipSliceArchive<&'a [u8]>,
    parts: Vec<ZipFileHeaderRecord<'a>>,
    strings: Vec<Box<str>>,
    unpacked: Cell<u64>,
    expanded: Cell<u64>,
    /// The name and the part of each sheet that is not hidden.
    pub sheets: Vec<(String, String)>,
}

pub(super) fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

pub(super) fn archive(bytes: &[u8]) -> Result<ZipSliceArchive<&[u8]>, Fault> {
    ZipArchive::from_slice(bytes).map_err(|_| DAMAGED)
}

fn spend(spent: &Cell<u64>, bytes: u64) -> Result<(), Fault> {
    spent.set(spent.get().saturating_add(bytes));
    if spent.get() > MAX_UNPACKED {
        Err(TOO_LARGE)
    } else {
        Ok(())
    }
}

impl<'a> Workbook<'a> {
    pub fn open(archive: &'a ZipSliceArchive<&'a [u8]>) -> Result<Self, Fault> {
        let parts: Result<_, _> = archive.entries().take(MAX_PARTS).collect();
        let mut book = Self {
            archive,
            parts: parts.map_err(|_| DAMAGED)?,
            strings: Vec::new(),
            unpacked: Cell::new(0),
            expanded: Cell::new(0),
            sheets: Vec::new(),
        };
        let index = book
            .part("xl/workbook.xml")
            .map_err(|fault| book.find("xl/workbook.xml").map_or(NOT_XLSX, |_| fault))?;
        let links = listed(
            &book.part("xl/_rels/workbook.xml.rels")?,
            "Relationship",
            ["Id", "Type", "Target"],
        )?;
        let path = |target: &str| {
            target
                .strip_prefix('/')
                .map_or_else(|| format!("xl/{target}"), Into::into)
        };
        for [name, id, state] in listed(&index, "sheet", ["name", "id", "state"])? {
            let [_, _, target] = links.iter().find(|[link, ..]| *link == id).ok_or(DAMAGED)?;
            if matches!(&*state, "" | "visible") {
                book.sheets.push((name, path(target)));
            }
        }
        if let Some([_, _, target]) = links
            .iter()
            .find(|[_, kind, _]| kind.ends_with("/sharedStrings"))
        {
            let text = book.part(&path(target))?;
            let mut xml = Xml::new(&text);
            while xml.open("si", "sst")?.is_some() {
                book.strings.push(xml.text_until("si")?.into());
                // An empty string takes memory too.
                spend(&book.expanded, 16)?;
            }
        }
        Ok(book)
    }

    fn find(&self, path: &str) -> Option<&ZipFileHeaderRecord<'a>> {
        (self.parts.iter()).find(|part| {
            part.file_path()
                .as_ref()
                .eq_ignore_ascii_case(path.as_bytes())
        })
    }

    /// The size that a part declares is checked first, and it may not unpack to more.
    pub fn part(&self, path: &str) -> Result<String, Fault> {
        let part = self.find(path).ok_or(DAMAGED)?;
        let size = part.uncompressed_size_hint();
        spend(&self.unpacked, size)?;
        let packed = self
            .archive
            .get_entry(part.wayfinder())
            .map_err(|_| DAMAGED)?
            .data();
        let bytes = match part.compression_method() {
            CompressionMethod::STORE if packed.len() as u64 == size => packed.to_vec(),
            CompressionMethod::DEFLATE => {
                decompress_to_vec_with_limit(packed, size as usize).map_err(|_| DAMAGED)?
            }
            _ => return Err(DAMAGED),
        };
        if rawzip::crc32(&bytes) != part.crc32() {
            return Err(DAMAGED);
        }
        String::from_utf8(bytes).map_err(|_| DAMAGED)
    }

    pub fn records<'b>(&'b self, sheet: &'b str) -> Records<'b> {
        Records {
            strings: &self.strings,
            expanded: &self.expanded,
            xml: Xml::new(sheet),
            row: 0,
            fault: None,
        }
    }
}

/// The named attributes of every element with this name.
fn listed(text: &str, element: &str, keys: [&str; 3]) -> Result<Vec<[String; 3]>, Fault> {
    let mut xml = Xml::new(text);
    let mut found = Vec::new();
    while let Some(start) = xml.open(element, "")?.filter(|_| found.len() < MAX_PARTS) {
        found.push(keys.map(|key| attribute(&start, key).unwrap_or_default().into_owned()));
    }
    Ok(found)
}

fn attribute<'a>(start: &'a BytesStart, key: &str) -> Option<Cow<'a, str>> {
    let mut all = start.attributes();
    let found = all
        .with_checks(false)
        .map_while(Result::ok)
        .find(|found| found.key.local_name().as_ref() == key)?;
    Some(if found.value.contains('&') {
        unescape(&found.value).ok()?.into_owned().into()
    } else {
        found.value
    })
}

struct Xml<'a>(Reader<&'a [u8]>);

impl<'a> Xml<'a> {
    fn new(text: &'a str) -> Self {
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        Self(reader)
    }

    fn next(&mut self) -> Result<Event<'a>, Fault> {
        self.0.read_event().map_err(|_| DAMAGED)
    }

    /// Moves into the next element called `name`, unless `parent` ends first.
    fn open(&mut self, name: &str, parent: &str) -> Result<Option<BytesStart<'a>>, Fault> {
        loop {
            match self.next()? {
                Event::Start(start) if start.local_name().as_ref() == name => {
                    return Ok(Some(start));
                }
                Event::End(end) if end.local_name().as_ref() == parent => return Ok(None),
                Event::Eof => return Ok(None),
                _ => {}
            }
        }
    }

    /// The value or the runs of text in the open element. A formula that was never worked out
    /// gives "=", so that it is refused and not taken for a blank.
    fn text_until(&mut self, name: &str) -> Result<String, Fault> {
        let mut text = String::new();
        let (mut is_value, mut is_phonetic, mut has_formula) = (false, false, false);
        loop {
            match self.next()? {
                Event::Start(start) => match start.local_name().as_ref() {
                    "v" | "t" => is_value = !is_phonetic,
                    "rPh" => is_phonetic = true,
                    "f" => has_formula = true,
                    _ => {}
                },
                Event::End(end) if end.local_name().as_ref() == name => {
                    return Ok(if has_formula && text.is_empty() {
                        "=".into()
                    } else {
                        text
                    });
                }
                Event::End(_) => is_value = false,
                Event::Text(part) if is_value => text += &part,
                Event::CData(part) if is_value => text += &part,
                Event::GeneralRef(entity) if is_value => {
                    text += &unescape(&format!("&{};", &*entity)).map_err(|_| DAMAGED)?
                }
                Event::Eof => return Err(DAMAGED),
                _ => {}
            }
        }
    }
}

/// A sheet's rows that are not empty.
pub(super) struct Records<'a> {
    strings: &'a [Box<str>],
    expanded: &'a Cell<u64>,
    xml: Xml<'a>,
    row: usize,
    /// Why the records ended early.
    pub fault: Option<Fault>,
}

/// "C7" gives 2.
fn column_of(reference: &str) -> Option<usize> {
    let letters = reference.bytes().take_while(u8::is_ascii_uppercase).take(3);
    letters
        .fold(0, |column, letter| {
            column * 26 + usize::from(letter - b'A') + 1
        })
        .checked_sub(1)
}

impl Records<'_> {
    fn read_row(&mut self) -> Result<Option<StringRecord>, Fault> {
        let Some(row) = self.xml.open("row", "sheetData")? else {
            return Ok(None);
        };
        let number = attribute(&row, "r").and_then(|number| number.parse::<u32>().ok());
        self.row = number.map_or(self.row.saturating_add(1), |number| number as usize);
        let mut cells = StringRecord::new();
        let mut next = 0;
        while let Some(cell) = self.xml.open("c", "row")? {
            let column = attribute(&cell, "r")
                .and_then(|reference| column_of(&reference))
                .unwrap_or(next)
                .max(next);
            next = column + 1;
            let written = self.xml.text_until("c")?;
            let text: Cow<str> = match attribute(&cell, "t").as_deref() {
                _ if written.is_empty() || column >= MAX_COLUMNS => continue,
                Some("s") => (&**written
                    .parse()
                    .ok()
                    .and_then(|index: usize| self.strings.get(index))
                    .ok_or(DAMAGED)?)
                    .into(),
                Some("b") => (if written == "0" { "FALSE" } else { "TRUE" }).into(),
                // A formula whose result is empty text.
                Some("str") if written == "=" => continue,
                // A code such as 501030207 may be stored as 5.01030207E8.
                None | Some("n") => written
                    .parse()
                    .map_or(written.into(), |number: f64| number.to_string().into()),
                _ => written.into(),
            };
            spend(self.expanded, (text.len() + column - cells.len()) as u64)?;
            cells.extend(std::iter::repeat_n("", column - cells.len()));
            cells.push_field(&text);
        }
        Ok(Some(cells))
    }
}

impl Iterator for Records<'_> {
    type Item = Record;

    fn next(&mut self) -> Option<Record> {
        while self.fault.is_none() {
            match self.read_row() {
                Ok(Some(cells)) if cells.as_slice().trim().is_empty() => {}
                Ok(cells) => {
                    return Some(Record {
                        row: self.row,
                        cells: cells?,
                    });
                }
                Err(fault) => self.fault = Some(fault),
            }
        }
        None
    }
}
