// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_TEST_SUPPORT_WRITTEN_TEXT_HPP
#define BOOST_OUTERPLANAR_TEST_SUPPORT_WRITTEN_TEXT_HPP

// What a writer makes of a picture, as text.

#include <boost_outerplanar/io/picture.hpp>

#include <ostream>
#include <sstream>
#include <string>

namespace support {

using writer = void (*)(std::ostream&, const boost_outerplanar::picture&);

inline std::string text_of(writer write, const boost_outerplanar::picture& picture) {
    std::ostringstream out;
    write(out, picture);
    return out.str();
}

inline bool has(const std::string& text, const std::string& part) {
    return text.find(part) != std::string::npos;
}

}  // namespace support

#endif  // BOOST_OUTERPLANAR_TEST_SUPPORT_WRITTEN_TEXT_HPP
