/** A program on the module path. */
module com.example.queens {
    requires org.pithsolver;
}
