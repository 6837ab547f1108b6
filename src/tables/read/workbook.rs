//! A workbook: the Council's Appendix A, or a table on each sheet.

use super::appendix::Appendix;
use super::header;
use super::mismatch::Mismatch;
use super::number::Convention;
use super::xlsx::{self, Workbook};
use super::{Batch, body};
use crate::tables::findings::{Findings, Tally, excerpt};

pub(super) fn read(bytes: &[u8], findings: &mut Findings) -> Result<Vec<Batch>, Mismatch> {
    let refusal = |fault: xlsx::Fault| Mismatch::broken(fault, fault != xlsx::NOT_XLSX);
    let archive = xlsx::archive(bytes).map_err(refusal)?;
    let book = Workbook::open(&archive).map_err(refusal)?;

    let mut appendix = Appendix::default();
    let mut batches = Vec::new();
    // Appendix A's other sheets are none of our business, so theirs are held apart.
    let mut plain = Findings::new(&findings.file);
    let mut nearest = Mismatch::unlike("the workbook has no sheet with rows");
    let mut skipped = Tally::default();
    for (name, part) in &book.sheets {
        let text = book.part(part).map_err(refusal)?;
        let mut records = book.records(&text);
        let top: Vec<_> = records.by_ref().take(header::SEARCHED_ROWS).collect();
        if Appendix::starts_in(&top) {
            appendix.read(
                Some(name),
                &mut top.into_iter().chain(&mut records),
                findings,
            );
        } else if !top.is_empty() && appendix.is_empty() {
            match header::find(&top, Some(name), &findings.file) {
                Ok(header) => batches.extend(body::read(
                    &header,
                    &mut top.into_iter().chain(&mut records),
                    Convention::Workbook,
                    &mut plain,
                )),
                Err(mismatch) if mismatch.is_near => mismatch.report(&mut plain),
                Err(mismatch) => {
                    nearest = nearest.or_nearer(mismatch);
                    skipped.add(&|| excerpt(name));
                }
            }
        }
        records.fault.map_or(Ok(()), Err).map_err(refusal)?;
    }
    if !appendix.is_empty() {
        return Ok(appendix.finish(findings));
    }
    if batches.is_empty() && plain.problems.is_empty() {
        return Err(nearest);
    }
    if let Some(sheets) = skipped.describe("sheet") {
        plain.note(
            None,
            "not_a_table",
            &format!("skipped {sheets} with no table that Salmoncast knows."),
        );
    }
    *findings = plain;
    Ok(batches)
}
