//! Every row is used, repaired, or left out for a reason.

use super::*;

const SPAWNER: &str = "060001,2003,20030920,54,,30\n";

/// The outcome and reason for the one odd row of a table.
#[track_caller]
fn fate(calculator: &Calculator, table: &str) -> String {
    let report = cohort(calculator, json!({"list_rows": true, "replicates": 0}));
    let odd: Vec<_> = (rows(&report, "rows").iter())
        .filter(|row| row["table"] == table)
        .collect();
    match odd[..] {
        [] => "used".into(),
        [row] => format!("{}: {}", row["outcome"], row["reason"]),
        _ => panic!("{odd:?}"),
    }
}

#[test]
fn each_odd_recovery_has_its_outcome_and_reason() {
    for (row, expected) in [
        ("060001,2002,200206,40,PIER,3", &["used"][..]),
        ("060001,2002,2002-06-15,40,pier,3", &["used"]),
        ("060001,2002,6/15/2002,40,PIER,3", &["used"]),
        ("060001,2003,2003,54,,3", &["used"]),
        (
            "60001,2002,20020615,40,PIER,3",
            &["repaired", "leading zero"],
        ),
        ("060001,,20030915,54,,3", &["repaired", "no run year"]),
        ("060001,2002,20020715,40,PIER,3", &["repaired", "no length"]),
        (
            "060001,2002,20020615,40,REEF,3",
            &["repaired", "not in the site map"],
        ),
        (
            "060001,2002,20020615,40,COVE,3",
            &["repaired", "no size limit"],
        ),
        ("060001,2002,2002,40,PIER,3", &["left out", "no month"]),
        ("060001,2002,20021315,40,PIER,3", &["left out", "date"]),
        ("060001,2002,2é0206,40,PIER,3", &["left out", "date"]),
        (
            "060001,2002,20020615,40,PIER,",
            &["left out", "no expansion"],
        ),
        (
            "060001,2002,20020615,40,PIER,-2",
            &["left out", "estimated number"],
        ),
        (
            "060001,2002,20020615,40,PIER,inf",
            &["left out", "estimated number"],
        ),
        (
            "060001,2002,20020615,80,PIER,3",
            &["left out", "fishery code 80"],
        ),
        ("060001,2001,20010915,54,,3", &["left out", "aged 2 to 5"]),
        (
            "060001,2009,20090615,40,PIER,3",
            &["left out", "aged 2 to 5"],
        ),
        (
            "069999,2002,20020615,40,PIER,3",
            &["left out", "not in the release file"],
        ),
        (
            "6.01E+08,2002,20020615,40,PIER,3",
            &["left out", "spreadsheet"],
        ),
    ] {
        let calculator = with_files(RELEASE, &format!("{SPAWNER}{row}\n"), &[SITES, LENGTHS]);
        assert_mentions(
            &format!("{row} {}", fate(&calculator, "tag_recoveries")),
            expected,
        );
    }
}

#[test]
fn each_odd_release_has_its_reason() {
    for (row, expected) in [
        ("060001,2000,5,0,1,W", "listed twice"),
        ("!0600A,2000,,900,1,W", "no tag code"),
        ("060002,2000,0,900,1,W", "no count"),
        ("060002,soon,10,0,1,W", "brood year"),
        ("060002,2000,10,0,3,W", "another run"),
    ] {
        let calculator = with_files(&format!("{RELEASE}{row}\n"), SPAWNER, &[]);
        assert_mentions(&fate(&calculator, "tag_releases"), &["left out", expected]);
        let report = cohort(&calculator, no_natural_deaths(json!({})));
        assert_close(estimate(&report, 2000, "early_survival"), 0.03, 1e-12); // 30 / 1,000
    }
}

#[test]
fn a_site_listed_twice_never_doubles_a_fish() {
    let recoveries = format!("{SPAWNER}060001,2002,20020615,40,PIER,10\n");
    let once = cohort(
        &with_files(RELEASE, &recoveries, &[SITES, LENGTHS]),
        json!({}),
    );
    for (again, reason) in [
        (",PIER,SF", "twice"),
        (",PIER,MO", "two areas"),
        (",PIER,MA", "not one of"),
    ] {
        let calculator = with_files(
            RELEASE,
            &recoveries,
            &[&format!("{SITES}{again}\n"), LENGTHS],
        );
        assert_eq!(
            rows(&cohort(&calculator, json!({})), "broods"),
            rows(&once, "broods")
        );
        assert_mentions(&fate(&calculator, "site_areas"), &[reason]);
    }
}

#[test]
fn a_site_code_belongs_to_its_agency_whatever_its_zeros() {
    let recoveries = "tag_code,recovery_date,fishery,sampling_agency,sampling_site,number_cwt_estimated,tag_status\n\
                      060001,20020615,40,ONE,02,10,1\n060001,20020615,40,TWO,2,20,1\n\
                      060001,20020615,40,ONE,02,99,3\n";
    let sites = "agency,sampsite,area.1\nTWO,002,NF\nONE,2,MO\n";
    let calculator = with_files(RELEASE, SPAWNER, &[recoveries, sites]);
    let report = cohort(&calculator, no_natural_deaths(json!({"dropoff": 0})));
    // 10 of 10 + 20 + 30: the tag of status 3 does not count.
    assert_close(
        estimate(&report, 2000, "impact_rate_3_south"),
        1.0 / 6.0,
        1e-12,
    );
}

#[test]
fn a_blank_expansion_counts_as_one_only_when_asked() {
    let calculator = with_files(
        RELEASE,
        &format!("{SPAWNER}060001,2003,20030921,54,,\n"),
        &[],
    );
    let report = |blank_as_one| {
        cohort(
            &calculator,
            no_natural_deaths(json!({"blank_as_one": blank_as_one})),
        )
    };
    assert_close(estimate(&report(true), 2000, "abundance_2"), 31.0, 1e-12);
    assert_close(estimate(&report(false), 2000, "abundance_2"), 30.0, 1e-12);
    assert_mentions(warnings(&report(false), "expansions_missing")[0], &["2000"]);
}

#[test]
fn a_missing_release_mortality_takes_the_usual_one() {
    let limit = "year,month,area,sector,size_limit\n2002,6,FB,commercial,20\n";
    let recoveries = format!("{SPAWNER}060001,2002,20020615,10,COVE,10\n");
    let calculator = with_files(RELEASE, &recoveries, &[SITES, LENGTHS, limit]);
    assert_mentions(&fate(&calculator, "tag_recoveries"), &["usual"]);
    let report = cohort(&calculator, no_natural_deaths(json!({})));
    // 30 spawners, 10 landed, 26% of 10 released, and 5% of 20 contacts.
    assert_close(estimate(&report, 2000, "abundance_3"), 43.6, 1e-9);
}

#[test]
fn a_fish_landed_when_none_was_legal_does_not_become_millions() {
    let tiny = "age,month,mean,sd\n3,6,5,1\n";
    let recoveries = format!("{SPAWNER}060001,2002,20020615,40,PIER,10\n");
    let report = cohort(
        &with_files(RELEASE, &recoveries, &[SITES, tiny]),
        no_natural_deaths(json!({})),
    );
    assert_close(estimate(&report, 2000, "abundance_3"), 40.5, 1e-9); // 30 + 10 * 1.05
    assert_eq!(warnings(&report, "release_deaths_partial").len(), 1);
}

#[test]
fn twin_rows_are_counted_and_pointed_out() {
    let twins = format!(
        "recovery_id,{RECOVERY_HEADER}{}",
        "A1,060001,2003,20030920,54,,5\n".repeat(2)
    );
    let report = cohort(
        &with_files(RELEASE, SPAWNER, &[&twins]),
        no_natural_deaths(json!({})),
    );
    assert_close(estimate(&report, 2000, "abundance_3"), 40.0, 1e-12);
    assert_eq!(warnings(&report, "repeated_rows").len(), 1);
}

#[test]
fn files_that_share_no_tag_code_are_refused_with_the_reason() {
    let calculator = with_files(RELEASE, "050009,2003,20030920,54,,30\n", &[]);
    let error = calculator.run(json!({"tool": "cohort"})).unwrap_err();
    assert_mentions(
        &error.to_string(),
        &["No recovery", "not in the release file (1)"],
    );
}

#[test]
fn a_preset_that_does_not_fit_the_releases_is_pointed_out() {
    let mixed = with_files(&format!("{RELEASE}060002,2000,10,0,4,H\n"), SPAWNER, &[]);
    let report = cohort(&mixed, json!({"run": "spring"}));
    assert_mentions(
        warnings(&report, "several_runs")[0],
        &["wild spring run", "Lengths"],
    );
    let report = cohort(&with_files(RELEASE, SPAWNER, &[]), json!({"run": "winter"}));
    assert_mentions(warnings(&report, "other_run")[0], &["winter run"]);
}
