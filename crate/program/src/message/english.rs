//! Messages as English sentences, from the same Fluent files that the site uses.

use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

use super::{Message, Value};

const FILES: [&str; 2] = [
    include_str!("../../../../www/locales/en/errors.ftl"),
    include_str!("../../../../www/locales/en/pictures.ftl"),
];

static PHRASES: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| {
    let english = "en".parse().expect("`en` names a language");
    let mut bundle = FluentBundle::new_concurrent(vec![english]);
    // A terminal would print the marks that isolate each value's direction.
    bundle.set_use_isolating(false);
    bundle.add_builtins().expect("the bundle is empty");
    for file in FILES {
        let phrases = FluentResource::try_new(file.into()).expect("the phrases are sound Fluent");
        bundle.add_resource(phrases).expect("each id is used once");
    }
    bundle
});

/// The sentence for a message, if its code is in these files.
pub fn sentence(message: &Message) -> Option<String> {
    let pattern = PHRASES.get_message(&message.code)?.value()?;
    let mut arguments = FluentArgs::new();
    for (&name, value) in &message.values {
        match value {
            Value::Number(number) => arguments.set(name, *number),
            other => arguments.set(name, other.to_string()),
        }
    }
    let sentence = PHRASES.format_pattern(pattern, Some(&arguments), &mut Vec::new());
    Some(sentence.into_owned())
}
