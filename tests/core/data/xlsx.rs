//! Writes small workbooks for the tests.

use miniz_oxide::deflate::compress_to_vec;

/// A zip archive. `claim` gives the size that each part declares, from its true one.
pub fn zip(parts: &[(String, String)], claim: fn(u32) -> u32) -> Vec<u8> {
    let (mut body, mut directory) = (Vec::new(), Vec::new());
    for (name, text) in parts {
        let packed = compress_to_vec(text.as_bytes(), 1);
        // Version 2.0, no flags, deflated, no date; the checksum, the sizes, the name's length.
        let mut fields = vec![20, 0, 0, 0, 8, 0, 0, 0, 0, 0];
        let numbers = [
            rawzip::crc32(text.as_bytes()),
            packed.len() as u32,
            claim(text.len() as u32),
            name.len() as u32,
        ];
        fields.extend(numbers.into_iter().flat_map(u32::to_le_bytes));
        let offset = (body.len() as u32).to_le_bytes();
        directory.extend(
            [
                b"PK\x01\x02\x14\0",
                &fields[..],
                &[0; 10],
                &offset,
                name.as_bytes(),
            ]
            .concat(),
        );
        body.extend([b"PK\x03\x04", &fields[..], name.as_bytes(), &packed].concat());
    }
    let count = (parts.len() as u16).to_le_bytes();
    let [size, offset] = [directory.len(), body.len()].map(|length| (length as u32).to_le_bytes());
    [
        &body[..],
        &directory,
        b"PK\x05\x06\0\0\0\0",
        &count,
        &count,
        &size,
        &offset,
        &[0, 0],
    ]
    .concat()
}

/// The parts of a workbook, from each sheet's name and rows as XML. A name that starts with a dot
/// makes a hidden sheet.
pub fn parts(sheets: &[(&str, String)], strings: &str) -> Vec<(String, String)> {
    let mut index = String::new();
    let mut links =
        r#"<Relationship Id="s" Type="x/sharedStrings" Target="/xl/words.xml"/>"#.to_owned();
    let mut parts = vec![("xl/words.xml".into(), format!("<sst>{strings}</sst>"))];
    for (number, (name, rows)) in sheets.iter().enumerate() {
        let state = if name.starts_with('.') {
            r#" state="hidden""#
        } else {
            ""
        };
        index += &format!(r#"<sheet name="{name}"{state} r:id="r{number}"/>"#);
        links +=
            &format!(r#"<Relationship Id="r{number}" Type="x/worksheet" Target="{number}.xml"/>"#);
        parts.push((
            format!("xl/{number}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ));
    }
    parts.push((
        "xl/workbook.xml".into(),
        format!("<workbook><sheets>{index}</sheets></workbook>"),
    ));
    parts.push((
        "xl/_rels/workbook.xml.rels".into(),
        format!("<Relationships>{links}</Relationships>"),
    ));
    parts
}

/// Comma-separated lines as XML. As in Excel's files, empty cells are left out.
pub fn sheet(text: &str) -> String {
    let mut xml = String::new();
    for (line, row) in text.lines().zip(1..) {
        xml += &format!(r#"<row r="{row}">"#);
        for (cell, column) in line
            .split(',')
            .zip('A'..)
            .filter(|(cell, _)| !cell.is_empty())
        {
            xml += &match cell.parse::<f64>() {
                Ok(_) => format!(r#"<c r="{column}{row}"><v>{cell}</v></c>"#),
                Err(_) => {
                    format!(r#"<c r="{column}{row}" t="inlineStr"><is><t>{cell}</t></is></c>"#)
                }
            };
        }
        xml += "</row>";
    }
    xml
}

pub fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let sheets: Vec<_> = sheets
        .iter()
        .map(|(name, text)| (*name, sheet(text)))
        .collect();
    zip(&parts(&sheets, ""), |size| size)
}
