// expect: accepted
// The calls follow the fast cursor, and a field of an anonymous object is the slow one.
import taba.api.ConsList;
import taba.exercises.Palindrome;

public class AnonymousObjectsWithVar implements Palindrome {
    public <T> boolean isPalindrome(ConsList<T> vs) {
        var cursor = new Object() { ConsList<T> slow = vs; };
        var walk = new Object() {
            boolean visit(ConsList<T> fast) {
                if (fast.isEmpty()) return true;
                T v = cursor.slow.head();
                cursor.slow = cursor.slow.tail();
                if (fast.tail().isEmpty()) return true;
                if (!visit(fast.tail().tail())) return false;
                T w = cursor.slow.head();
                cursor.slow = cursor.slow.tail();
                return v.equals(w);
            }
        };
        return walk.visit(vs);
    }
}
