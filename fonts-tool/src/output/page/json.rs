//! JSON that can stand inside a `<script>` element.
//!
//! serde_json would do, but its `PartialEq` impls for numbers and strings break type inference in
//! any crate that depends on this one.

pub struct Json(pub String);

/// An object of these keys and values.
pub fn object<K: AsRef<str>>(fields: impl IntoIterator<Item = (K, Json)>) -> Json {
    let field = |(key, value): (K, Json)| format!("{}:{}", Json::from(key.as_ref()).0, value.0);
    Json(format!(
        "{{{}}}",
        Vec::from_iter(fields.into_iter().map(field)).join(",")
    ))
}

pub fn array<T: Into<Json>>(items: impl IntoIterator<Item = T>) -> Json {
    let items = items.into_iter().map(|item| item.into().0);
    Json(format!("[{}]", Vec::from_iter(items).join(",")))
}

impl From<&str> for Json {
    fn from(text: &str) -> Self {
        let escaped = |one: char| match one {
            // With no `<` in it, nothing from the input can end the element.
            '<' | '"' | '\\' | '\0'..' ' => format!("\\u{:04x}", u32::from(one)),
            _ => one.into(),
        };
        Self(format!(
            "\"{}\"",
            String::from_iter(text.chars().map(escaped))
        ))
    }
}

impl From<String> for Json {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl From<i32> for Json {
    fn from(number: i32) -> Self {
        Self(number.to_string())
    }
}

impl From<bool> for Json {
    fn from(truth: bool) -> Self {
        Self(truth.to_string())
    }
}

impl<T: Into<Json>> From<Option<T>> for Json {
    fn from(value: Option<T>) -> Self {
        value.map_or_else(|| Self("null".into()), Into::into)
    }
}
