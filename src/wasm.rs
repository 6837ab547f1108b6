//! The browser's door. The worker is its only caller.
//!
//! Requests and reports cross as JSON text. That is quicker than building and then cloning a
//! report's objects, and the page gets just what the command line prints.

use js_sys::{Function, Uint8Array};
use serde_json::Value;
use wasm_bindgen::prelude::*;

use crate::tool::{parse, to_json};
use crate::{Calculator, Error, InputFile, Report};

#[wasm_bindgen(typescript_custom_section)]
const TOOLS: &str = crate::registry::TYPESCRIPT;

#[wasm_bindgen]
pub struct Core(Calculator);

/// Refusals are thrown as plain strings, so the worker can tell them from a crash.
fn refusal(error: impl ToString) -> JsValue {
    error.to_string().into()
}

fn to_text(report: Result<Report, Error>) -> Result<String, JsValue> {
    serde_json::to_string(&report.map_err(refusal)?).map_err(refusal)
}

#[wasm_bindgen]
impl Core {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Result<Core, JsValue> {
        console_error_panic_hook::set_once();
        Calculator::new().map(Core).map_err(refusal)
    }

    pub fn tools(&self) -> String {
        to_json(&crate::tools()).to_string()
    }

    pub fn run(&self, request: &str, progress: &Function) -> Result<String, JsValue> {
        let request = serde_json::from_str(request).map_err(refusal)?;
        let tell = |share: f64| drop(progress.call1(&JsValue::NULL, &share.into()));
        to_text(self.0.run_with_progress(request, &tell))
    }

    pub fn load(
        &mut self,
        names: Vec<String>,
        contents: Vec<Uint8Array>,
        mode: &str,
    ) -> Result<String, JsValue> {
        let files: Vec<_> = (names.into_iter().zip(contents))
            .map(|(name, bytes)| InputFile::new(name, bytes.to_vec()))
            .collect();
        let mode = parse(Value::from(mode)).map_err(refusal)?;
        to_text(self.0.load(&files, mode))
    }
}
