#[allow(dead_code, private_interfaces, clippy::type_complexity, clippy::vec_box)]
#[derive(Default)]
struct YyValues<'input> {
    // yy:stacks
    input: ::std::marker::PhantomData<&'input ()>,
}

#[allow(clippy::match_single_binding, clippy::single_match)]
impl<'input> yy::Values<YyToken<'input>> for YyValues<'input> {
    #[inline(always)]
    fn shift(&mut self, token: YyToken<'input>) {
        match token {
            // yy:shift_arms
            _ => {}
        }
    }

    fn discard(&mut self, stack: usize) {
        match stack {
            // yy:discard_arms
            _ => {}
        }
    }
}

/// Runs the machine and the actions. Says whether the input was accepted, or None to get more.
#[allow(__allowed__)]
fn yyrun<'input>(
    yy: &mut yy::Machine<YyToken<'input>>,
    yyvalues: &mut YyValues<'input>,
    // yy:if scanner
    mut yyscanner: Scanner<'input>,
    // yy:else
    mut yyread: impl yy::Source<YyToken<'input>>,
    // yy:end
    // yy:if push
    yyfirst: bool,
    // yy:end
    // yy:params
) -> Option<bool> {
    // yy:if scanner
    let yyinput = yyscanner.input;
    // yy:end
    // yy:initial_actions
    loop {
        // yy:if scanner
        let yytask = yy.advance(yyvalues, || Some(Scanner::scan(&mut yyscanner, __lex_arguments__)));
        // yy:else
        let yytask = yy.advance(yyvalues, &mut yyread);
        // yy:end
        // yy:if lines
        let yylines = &yyscanner.lines;
        // yy:end
        let yyrule = match yytask {
            yy::Task::Reduce(rule) => rule,
            // yy:if repair
            yy::Task::Insert => {
                while let Some((yykind, yyat, yytoken)) = yy.unmade() {
                    match yykind {
                        // yy:insert_arms
                        _ => {}
                    }
                }
                continue;
            }
            // yy:end
            yy::Task::Wait => return None,
            yy::Task::Abort => return Some(false),
        };
        // yy:if trace
        yy::trace_reduction(yyrule);
        // yy:end
        match yyrule {
            // yy:rule_arms
            _ => yy.reduce(yyrule, Ok(()), yyvalues),
        }
    }
}
