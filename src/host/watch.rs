//! Has a terminal send its errors or its labels for a while (4.47).

use super::{Fault, Session, Step, failure::has_link, load::TO_HOST, read};

/// TR+4 to TR+6 as they were, if they were changed.
pub struct Watch(Option<Vec<u8>>);

impl Watch {
    /// Opens the session. If nothing is asked for, nothing is sent, so it works on a program that never stops too.
    pub fn begin(session: &mut Session, errors: bool, labels: bool) -> Result<Self, Fault> {
        let mut before = None;
        if errors || labels {
            session.greet()?;
            let [cells] = session.query(&[read::text("TR+4,3")])?;
            let &[label, delay, routing] = &cells[..] else {
                return Err(read::unreadable());
            };
            let wanted = [
                if labels { b'1' } else { label },
                delay,
                if errors { routing | TO_HOST } else { routing },
            ];
            session.send(format!("I{}\r", write(&wanted)).as_bytes())?;
            before = Some(cells);
        } else {
            session.open()?;
        }
        session.begin(Step::Listening);
        Ok(Self(before))
    }

    /// Puts TR back, if the terminal still listens.
    pub fn end<T>(self, session: &mut Session, result: Result<T, Fault>) -> Result<T, Fault> {
        if let Some(before) = self.0
            && has_link(&result)
        {
            session.begin(Step::RestoringTrace);
            session.uninterrupted(|session| session.ask(&write(&before)))?;
        }
        result
    }
}

fn write(cells: &[u8]) -> String {
    format!("K,\"{}\",TR+4:", crate::base::hex::hex(cells))
}
