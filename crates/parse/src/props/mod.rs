//! Properties as one level of the cascade states them: every field is optional.

/// Defines a struct of optional fields, with `overlay` to lay a stronger level over it. Fields after `merge` have an
/// `overlay` of their own.
macro_rules! properties {
    ($(#[$doc:meta])* $name:ident { $($(#[$field_doc:meta])* $field:ident: $type:ty,)* }
     $(merge { $($merged:ident: $merged_type:ty,)* })?) => {
        $(#[$doc])*
        #[derive(Clone, Debug, Default, PartialEq)]
        pub struct $name {
            $($(#[$field_doc])* pub $field: Option<$type>,)*
            $($(pub $merged: $merged_type,)*)?
        }

        impl $name {
            pub fn overlay(&mut self, stronger: &$name) {
                $(if stronger.$field.is_some() {
                    self.$field.clone_from(&stronger.$field);
                })*
                $($(self.$merged.overlay(&stronger.$merged);)*)?
            }
        }
    };
}

mod common;
mod effects;
mod paragraph;
mod run;
mod section;
mod table;

pub use common::*;
pub use effects::*;
pub use paragraph::*;
pub use run::*;
pub use section::*;
pub use table::*;
