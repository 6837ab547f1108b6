//! The paper's hindcast, natively, from request to report. `benches/page/hindcast.mjs` runs this
//! beside the wasm and NumPy.

use std::time::Duration;

use criterion::{Criterion, criterion_group, criterion_main};
use salmoncast::Calculator;
use serde_json::json;

fn hindcast(criterion: &mut Criterion) {
    let calculator = Calculator::new().expect("the bundled figures load");
    let request = json!({"tool": "hindcast", "years": "1978-2012", "replicates": 20_000});
    criterion.bench_function("hindcast", |bencher| {
        bencher.iter(|| calculator.run(request.clone()).expect("the hindcast runs"));
    });
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .sample_size(20)
        .warm_up_time(Duration::from_secs(1))
        .measurement_time(Duration::from_secs(3));
    targets = hindcast
}
criterion_main!(benches);
