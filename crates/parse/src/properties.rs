//! The values that fields can cite: the package's core, application and custom properties, and the document's variables.

use crate::package::Package;
use crate::xml::{Node, value};

#[derive(Debug, Default)]
pub struct Properties {
    /// By the names of their elements.
    built_in: Vec<(String, String)>,
    custom: Vec<(String, String)>,
    variables: Vec<(String, String)>,
}

fn find<'a>(values: &'a [(String, String)], name: &str) -> Option<&'a str> {
    values.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, value)| value.as_str())
}

impl Properties {
    pub(crate) fn read(package: &Package<'_>, settings: Option<Node<'_>>) -> Properties {
        let relationships = package.relationships("");
        let read = |kinds: &[&str], entry: fn(Node<'_>) -> Option<(&str, &str)>| {
            let parts = kinds.iter().filter_map(|kind| relationships.parts_of_kind(kind).next());
            let trees: Vec<_> = parts.filter_map(|part| package.read_optional_xml(part)).collect();
            let entries = trees.iter().flat_map(|tree| tree.root().children()).filter_map(entry);
            entries.map(|(name, value)| (name.to_owned(), value.to_owned())).collect()
        };
        let variables = settings.and_then(|root| root.child("docVars")).into_iter().flat_map(Node::children);
        Properties {
            built_in: read(&["core-properties", "extended-properties", "extendedProperties"], |node| {
                Some((node.name(), node.text()))
            }),
            custom: read(&["custom-properties", "customProperties"], |node| {
                let value = node.children().next()?;
                let answer = value::on_off(value.text()).filter(|_| value.name() == "bool");
                Some((node.attr("name")?, answer.map_or(value.text(), |is_true| if is_true { "Y" } else { "N" })))
            }),
            variables: variables.filter_map(|node| Some((node.attr("name")?.into(), node.val()?.into()))).collect(),
        }
    }

    /// By the name of a field, or that which DOCPROPERTY uses.
    pub fn built_in(&self, name: &str) -> Option<&str> {
        let name = name.to_ascii_uppercase();
        let element = match name.as_str() {
            "AUTHOR" => "creator",
            "COMMENTS" => "description",
            "LASTSAVEDBY" => "lastModifiedBy",
            "REVNUM" | "REVISIONNUMBER" => "revision",
            "CREATEDATE" | "CREATETIME" => "created",
            "SAVEDATE" | "LASTSAVEDTIME" => "modified",
            "PRINTDATE" => "lastPrinted",
            "EDITTIME" | "TOTALEDITINGTIME" => "TotalTime",
            "NUMWORDS" => "Words",
            "NUMCHARS" => "Characters",
            "NAMEOFAPPLICATION" => "Application",
            other => other,
        };
        find(&self.built_in, element)
    }

    pub fn custom(&self, name: &str) -> Option<&str> {
        find(&self.custom, name)
    }

    pub fn variable(&self, name: &str) -> Option<&str> {
        find(&self.variables, name)
    }
}
