//! The browser's door. The worker is its only caller.

use js_sys::{Function, Uint8Array};
use serde::Serialize;
use serde_wasm_bindgen::{Serializer, from_value};
use wasm_bindgen::prelude::*;

use crate::{Calculator, InputFile};

#[wasm_bindgen(typescript_custom_section)]
const TOOLS: &str = crate::registry::TYPESCRIPT;

#[wasm_bindgen]
pub struct Core(Calculator);

/// Refusals are thrown as plain strings, so the worker can tell them from a crash.
fn refusal(error: impl ToString) -> JsValue {
    error.to_string().into()
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    value
        .serialize(&Serializer::json_compatible())
        .map_err(refusal)
}

#[wasm_bindgen]
impl Core {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Result<Core, JsValue> {
        console_error_panic_hook::set_once();
        Calculator::new().map(Core).map_err(refusal)
    }

    pub fn tools(&self) -> Result<JsValue, JsValue> {
        to_js(&crate::tools())
    }

    pub fn run(&self, request: JsValue, progress: &Function) -> Result<JsValue, JsValue> {
        let request = from_value(request).map_err(refusal)?;
        let tell = |share: f64| drop(progress.call1(&JsValue::NULL, &share.into()));
        to_js(&self.0.run_with_progress(request, &tell).map_err(refusal)?)
    }

    pub fn load(
        &mut self,
        names: Vec<String>,
        contents: Vec<Uint8Array>,
        mode: JsValue,
    ) -> Result<JsValue, JsValue> {
        let files: Vec<_> = (names.into_iter().zip(contents))
            .map(|(name, bytes)| InputFile::new(name, bytes.to_vec()))
            .collect();
        let mode = from_value(mode).map_err(refusal)?;
        to_js(&self.0.load(&files, mode).map_err(refusal)?)
    }
}
