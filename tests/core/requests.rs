//! What holds for every tool.

use serde_json::json;

use crate::support::*;

#[test]
fn a_request_must_name_a_known_tool() {
    assert_mentions(&refusal(json!({})), &["names its tool"]);
    assert_mentions(&refusal(json!({"tool": "trawl"})), &["trawl", "data"]);
}

#[test]
fn every_tool_refuses_an_unknown_key() {
    for tool in salmoncast::tools() {
        assert_mentions(
            &refusal(json!({"tool": tool.name, "colour": 1})),
            &["colour"],
        );
    }
}

#[test]
fn help_has_an_example_for_each_subcommand() {
    let overview = String::from_utf8(cli(&["--help"]).stdout).unwrap();
    for tool in salmoncast::tools() {
        let example = format!("salmoncast {}", tool.name);
        let help = String::from_utf8(cli(&[tool.name, "--help"]).stdout).unwrap();
        assert_mentions(&help, &["Example:", &example]);
        assert_mentions(&overview, &[&example]);
    }
}
