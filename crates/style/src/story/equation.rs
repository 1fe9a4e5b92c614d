//! Gives the runs of an equation their formats.

use std::sync::Arc;

use docx2pdf_parse::body as source;
use docx2pdf_parse::math::Math;
use docx2pdf_scene::Role;

use super::Resolver;
use super::runs::RunsBuilder;
use crate::cascade::RunBase;
use crate::{Content, Equation, RunFormat};

impl Resolver<'_> {
    pub(super) fn equation(
        &mut self,
        source::Equation { math, text }: source::Equation,
        first: &Arc<RunFormat>,
        base: &RunBase,
        builder: &mut RunsBuilder,
    ) {
        let formats = math.formats.iter().map(|(props, revisions)| {
            let format = (!self.drops_any(revisions)).then(|| self.cascade.run(base, props))?;
            Some(self.marked(format, revisions)).filter(|format| !format.hidden)
        });
        let math = Math { formats: formats.collect(), lines: math.lines, align: math.align };
        // The line is as high as that of the math font, at the size of the equation's first character.
        let fonts = std::array::from_fn(|_| self.cascade.palette.settings.math.font.clone());
        let format = self.cascade.register(RunFormat { fonts, effects: None, ..RunFormat::clone(first) });
        let node = self.info.structure.add(Some(builder.node), Role::Formula { alt: Some(text.into()) });
        builder.push(Content::Equation(Box::new(Equation { math, node, is_field: false })), &format);
    }
}
