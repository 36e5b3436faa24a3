fn main() -> Result<(), xyacc::BuildError> {
    xyacc::build("src/calc.y")?;
    Ok(())
}
