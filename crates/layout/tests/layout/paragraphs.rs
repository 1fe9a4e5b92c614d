use crate::support::*;

#[test]
fn lines_break_at_the_last_space_that_fits() {
    let laid = doc(p("", &format!("{} bb c", "a".repeat(74)))).lay_out();
    assert_near(laid.at("bb").x, 72.0 + 75.0 * CHAR);
    assert_near(laid.at("c").x, 72.0);
    assert_near(laid.top("c"), 72.0 + LINE);
}
