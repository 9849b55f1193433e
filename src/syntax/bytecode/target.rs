//! How images and simulator states record the terminal that they are for.

use super::{Encode, Invalid, Reader};
use crate::terminal::{Charset, Target, Version};

impl Encode for Target {
    fn put(&self, out: &mut Vec<u8>) {
        self.model.name.to_owned().put(out);
        u32::from(self.version.0).put(out);
        self.charset.map(|charset| charset as u8).put(out);
        [self.memory, self.table, self.bookings, self.labels]
            .iter()
            .for_each(|size| size.put(out));
        self.seven_bit_line.put(out);
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        let target = Self {
            model: reader.get::<String>()?.parse().map_err(|_| Invalid)?,
            version: Version(reader.get::<u32>()?.try_into().map_err(|_| Invalid)?),
            charset: reader
                .get::<Option<u8>>()?
                .map(|value| Charset::of_setting(value).ok_or(Invalid))
                .transpose()?,
            memory: reader.get()?,
            table: reader.get()?,
            bookings: reader.get()?,
            labels: reader.get()?,
            seven_bit_line: reader.get()?,
        };
        target.check().map(|()| target).map_err(|_| Invalid)
    }
}
