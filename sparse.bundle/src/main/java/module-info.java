/** An integer domain on sparse sets. */
module org.pithsolver.sparse {
    requires org.pithsolver.api;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.pithsolver.api.service.Domain with
            org.pithsolver.sparse.SparseDomain;
}
