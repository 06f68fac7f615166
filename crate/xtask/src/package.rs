//! The site as one file.

use std::fs::File;
use std::io::Write;

use anyhow::Result;
use walkdir::WalkDir;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::build;

const ARCHIVE: &str = "afterglow-site.zip";

pub fn zip_site(address: &build::Address) -> Result<()> {
    build::site_at(address)?;
    let mut archive = ZipWriter::new(File::create(ARCHIVE)?);
    for entry in WalkDir::new("dist").sort_by_file_name() {
        let entry = entry?;
        if entry.file_type().is_file() {
            archive.start_file_from_path(
                entry.path().strip_prefix("dist")?,
                SimpleFileOptions::default(),
            )?;
            archive.write_all(&std::fs::read(entry.path())?)?;
        }
    }
    archive.finish()?;
    println!("{ARCHIVE} is ready. Unpack it into any folder of a web host.");
    Ok(())
}
