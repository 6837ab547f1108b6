//! What a reader should know about the broods before quoting their rates.

use super::estimates::BroodResult;
use crate::fishery::Years;
use crate::report::Warning;

/// Ascending years, with runs joined: "1995, 1997-2001".
pub(super) fn list_years(years: &[i32]) -> String {
    let runs: Vec<_> = (years.chunk_by(|earlier, later| earlier + 1 == *later))
        .map(|run| Years::new(run[0], run[run.len() - 1]).to_string())
        .collect();
    runs.join(", ")
}

pub(super) fn brood_warnings(results: &[BroodResult], few_tags: u32) -> Vec<Warning> {
    let mut warnings = Vec::new();
    let mut warn = |code, applies: &dyn Fn(&BroodResult) -> bool, message: &str| {
        let years: Vec<_> = (results.iter().filter(|result| applies(result)))
            .map(|result| result.brood.year)
            .collect();
        if !years.is_empty() {
            let noun = if years.len() == 1 { "Brood" } else { "Broods" };
            let message = format!("{noun} {}: {message}", list_years(&years));
            warnings.push(Warning::new(code, message));
        }
    };
    warn(
        "incomplete_brood",
        &|result| result.brood.oldest_age_seen < 4,
        "incomplete. The files end before the age-4 fish return, so impact and maturation rates \
         come out too high. If sampling went on and found no tags, set the last year sampled.",
    );
    warn(
        "age_5_missing",
        &|result| result.brood.oldest_age_seen == 4,
        "incomplete only in that the files end before any age-5 fish could return.",
    );
    warn(
        "expansions_missing",
        &|result| result.brood.lacks_expansions(),
        "over 5% of recoveries have no expansion and are left out, so these rates may be \
         far off. Where they are spawners, a table of spawners by brood and age would mend it.",
    );
    warn(
        "few_tags",
        &|result| !result.thin_rates().is_empty(),
        &format!(
            "some rates rest on fewer than {few_tags} tags. Their intervals are too narrow, as \
             they allow nothing for places where no tag was found."
        ),
    );
    warn(
        "escapement_table",
        &|result| result.brood.escapement.is_some(),
        "spawners come from the table of spawners by brood and age, in place of their tags. The \
         intervals take those numbers as exact.",
    );
    warn(
        "large_expansion",
        &|result| {
            result
                .brood
                .tags
                .iter()
                .any(|tag| tag.deaths_per_fish > 10.0)
        },
        "a fish was landed when almost none of its age were legal, so its one tag stands for over \
         ten deaths for each fish landed. A floor on the legal share limits this.",
    );
    warnings
}
