//! `site finish` is Trunk's post-build hook. `site serve FOLDER` serves the result on this machine.

mod base64;
mod files;
mod finish;
mod markup;
mod serve;

use files::Site;
use std::env;
use std::path::Path;
use std::process::ExitCode;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let outcome = match arguments.as_slice() {
        [command] if command == "finish" => finish_staged_site(),
        [command, folder] if command == "serve" => serve::run(Path::new(folder), env::var("PORT").ok()),
        _ => Err("usage: site finish | site serve FOLDER".into()),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("minsum: {error}");
            ExitCode::FAILURE
        }
    }
}

fn finish_staged_site() -> Result<()> {
    let folder = env::var_os("TRUNK_STAGING_DIR").ok_or("TRUNK_STAGING_DIR is not set: Trunk runs this")?;
    let folder = Path::new(&folder);
    let staged = Site::read(folder)?;
    finish::finished(staged.clone())?.write(folder, &staged)
}
