//! Any XML as a workbook's sheet and shared strings. It is zipped here, as random changes to an
//! archive would never get past its checksums.
#![no_main]

use std::io::Write;

use rawzip::ZipArchiveWriter;

const INDEX: &[u8] = br#"<sheet name="A" r:id="a"/>"#;
const LINKS: &[u8] = br#"<Relationship Id="a" Target="a.xml"/>
    <Relationship Type="/sharedStrings" Target="a.xml"/>"#;

libfuzzer_sys::fuzz_target!(|xml: &[u8]| {
    let mut bytes = Vec::new();
    let mut archive = ZipArchiveWriter::new(&mut bytes);
    for (name, contents) in [
        ("xl/workbook.xml", INDEX),
        ("xl/_rels/workbook.xml.rels", LINKS),
        ("xl/a.xml", xml),
    ] {
        let (mut entry, config) = archive.new_file(name).start().unwrap();
        let mut writer = config.wrap(&mut entry);
        writer.write_all(contents).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap();
    salmoncast_fuzz::check_load(&bytes);
});
