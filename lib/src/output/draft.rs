//! A file that appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, Seek};
use std::path::{Path, PathBuf};

use tempfile::Builder;

use super::compress::compress;
use crate::source::{Buffer, Compression, Container};

/// A file that has no name until it is committed, so that nothing is left behind however the process ends.
pub struct DraftFile {
    file: File,
    /// There is none for a device or a pipe, which is written in place.
    path: Option<PathBuf>,
    /// Where the text waits to be compressed into `file`, since another process may be its writer.
    text: Option<(File, Compression)>,
}

fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}

/// What the name promises, or that of the file which it is a link to.
fn container_of(path: &Path) -> Option<Container> {
    fs::canonicalize(path).ok().and_then(|file| Container::of_path(&file)).or(Container::of_path(path))
}

impl DraftFile {
    /// Starts the file that is to be `path`. One that is there already stays as it is for now.
    ///
    /// A name such as `p.smt2.gz` has the text compressed, and one such as `p.zip` is refused.
    pub fn create(path: &Path) -> io::Result<DraftFile> {
        let is_descriptor =
            ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|name| path.starts_with(name));
        DraftFile::start(path, container_of(path).filter(|_| !is_descriptor), is_descriptor)
    }

    /// Starts the successor of the file at `path`, which is compressed as that is, whatever its name.
    pub(crate) fn replacing(path: &Path) -> io::Result<DraftFile> {
        DraftFile::start(path, Container::of_content(&mut Buffer::new(Box::new(File::open(path)?)))?, false)
    }

    fn start(path: &Path, container: Option<Container>, is_descriptor: bool) -> io::Result<DraftFile> {
        let compression = match container {
            Some(Container::Foreign(what)) => {
                let message = format!("its name says that it is {what}; use .gz, .bz2, .xz, .lzma or .zst");
                return Err(io::Error::other(message));
            }
            Some(Container::Compressed(compression)) => Some(compression),
            None => None,
        };
        let (file, path) = if is_descriptor || fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
            (File::options().append(true).open(path)?, None)
        } else {
            // A symbolic link stays one.
            let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
            let file = match nameless::create(folder_of(&path)) {
                Err(error) if error.kind() == io::ErrorKind::NotFound => Err(error),
                created => created.or_else(|_| tempfile::tempfile_in(folder_of(&path))),
            }?;
            (file, Some(path))
        };
        let text = compression.map(|it| tempfile::tempfile().map(|text| (text, it))).transpose()?;
        Ok(DraftFile { file, path, text })
    }

    /// Whether a file at `path` holds plain text, going by its name.
    pub fn is_plain(path: &Path) -> bool {
        container_of(path).is_none()
    }

    /// A handle to write through, in this process or in another.
    pub fn writer(&self) -> io::Result<File> {
        self.text.as_ref().map_or(&self.file, |(text, _)| text).try_clone()
    }

    /// Puts the file in its place, with the permissions of the one that it replaces.
    pub fn commit(mut self) -> io::Result<()> {
        if let Some((mut text, compression)) = self.text {
            text.rewind()?;
            compress(compression, text, &self.file)?;
        }
        let Some(path) = self.path else { return Ok(()) };
        let permissions = fs::metadata(&path).ok().map(|metadata| metadata.permissions());
        let permit = |file: &File| permissions.clone().map_or(Ok(()), |old| file.set_permissions(old));
        permit(&self.file)?;
        if nameless::link(&self.file, &path).is_ok() {
            return Ok(());
        }
        // Only a rename replaces a file in one step.
        let mut names = Builder::new();
        names.prefix(".dl-");
        if let Ok(linked) = names.make_in(folder_of(&path), |name| nameless::link(&self.file, name)) {
            return Ok(linked.persist(&path)?);
        }
        let mut copy = names.make_in(folder_of(&path), |name| File::create_new(name))?;
        permit(copy.as_file())?;
        self.file.rewind()?;
        io::copy(&mut self.file, copy.as_file_mut())?;
        // A network file system tells of a full disk only now.
        copy.as_file().sync_data()?;
        Ok(copy.persist(&path).map(drop)?)
    }
}

/// Files that can be given a name later. Where the system has none, the draft is copied.
#[cfg(target_os = "linux")]
mod nameless {
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, Mode, OFlags};

    use super::{File, Path, io};

    pub fn create(folder: &Path) -> io::Result<File> {
        let flags = OFlags::TMPFILE | OFlags::RDWR | OFlags::CLOEXEC;
        Ok(rustix::fs::open(folder, flags, Mode::from_raw_mode(0o666))?.into())
    }

    pub fn link(file: &File, name: &Path) -> io::Result<()> {
        let descriptor = format!("/proc/self/fd/{}", file.as_raw_fd());
        Ok(rustix::fs::linkat(CWD, descriptor, CWD, name, AtFlags::SYMLINK_FOLLOW)?)
    }
}

#[cfg(not(target_os = "linux"))]
mod nameless {
    use super::{File, Path, io};

    pub fn create(_: &Path) -> io::Result<File> {
        Err(io::ErrorKind::Unsupported.into())
    }

    pub fn link(_: &File, _: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn a_draft_that_cannot_be_linked_is_copied() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("out");
        fs::write(&path, "old").unwrap();
        let draft =
            DraftFile { file: tempfile::tempfile_in(&folder).unwrap(), path: Some(path.clone()), text: None };
        draft.writer().unwrap().write_all(b"new").unwrap();
        draft.commit().unwrap();
        assert_eq!((fs::read(&path).unwrap(), fs::read_dir(&folder).unwrap().count()), (b"new".into(), 1));
    }
}
